import { lookup } from '../model/collections.js';

/** Each word is a name, or a regular expression for a family of names. */
function names(...lines: string[]): RegExp {
  return new RegExp(`^(?:${lines.join(' ').replaceAll(' ', '|')})$`);
}

const EVERYWHERE = names(
  // The operating system, the container runtime and the shell.
  'PATH HOME HOSTNAME PWD OLDPWD SHLVL SHELL TERM LANG _',
  // The official images of each language.
  'NODE_VERSION YARN_VERSION PYTHON_VERSION JAVA_HOME JAVA_VERSION GOPATH GOLANG_VERSION',
  'RUBY_VERSION GEM_HOME BUNDLE_APP_CONFIG PHP_VERSION PHP_INI_DIR CARGO_HOME RUSTUP_HOME RUST_VERSION',
  'DOTNET_VERSION DOTNET_RUNNING_IN_CONTAINER ASPNET_VERSION APP_UID NGINX_VERSION',
  // Package managers, for the scripts that they start.
  'npm_\\w+ INIT_CWD',
);

/** No container runtime sets these, but a base image, `su` or a login shell may. */
const IN_SOME_IMAGES = names('USER LOGNAME LC_ALL TMPDIR');

const OLDEST_FUNCTION_RUNTIME = /^(nodejs[68]|python37|go111)$|\*/;
const IN_OLDEST_FUNCTIONS = names(
  'ENTRY_POINT GCP_PROJECT GCLOUD_PROJECT FUNCTION_(?:NAME|REGION|IDENTITY|MEMORY_MB|TIMEOUT_SEC|TRIGGER_TYPE)',
);

const GOOGLE_SERVERLESS = 'PORT K_SERVICE K_REVISION K_CONFIGURATION';

const BY_PLATFORM: Record<string, RegExp> = {
  kubernetes: names(
    'KUBERNETES_PORT JOB_COMPLETION_INDEX',
    // Each Service of the namespace is announced to every pod.
    '\\w+_PORT_\\d+_(?:TCP|UDP)(?:_PROTO|_PORT|_ADDR)? KUBERNETES_SERVICE_(?:HOST|PORT\\w*)',
    // The workload identity webhooks of EKS and AKS.
    'AWS_ROLE_ARN AWS_WEB_IDENTITY_TOKEN_FILE AWS_CONTAINER_\\w+ AZURE_FEDERATED_TOKEN_FILE',
  ),
  lambda: names(
    '_HANDLER _X_AMZN_TRACE_ID AWS_REGION AWS_DEFAULT_REGION AWS_EXECUTION_ENV',
    'AWS_ACCESS_KEY AWS_ACCESS_KEY_ID AWS_SECRET_ACCESS_KEY AWS_SESSION_TOKEN AWS_CONTAINER_\\w+',
    'AWS_LAMBDA_FUNCTION_(?:NAME|VERSION|MEMORY_SIZE) AWS_LAMBDA_LOG_(?:GROUP_NAME|STREAM_NAME|FORMAT|LEVEL)',
    'AWS_LAMBDA_(?:INITIALIZATION_TYPE|RUNTIME_API|MAX_CONCURRENCY) LAMBDA_TASK_ROOT LAMBDA_RUNTIME_DIR',
    'AWS_XRAY_CONTEXT_MISSING AWS_XRAY_DAEMON_ADDRESS LD_LIBRARY_PATH NODE_PATH PYTHONPATH GEM_PATH TZ',
  ),
  ecs: names(
    'AWS_REGION AWS_DEFAULT_REGION AWS_EXECUTION_ENV AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
    'ECS_CONTAINER_METADATA_(?:URI|URI_V4|FILE) ECS_AGENT_URI',
  ),
  'cloud-run': names(
    GOOGLE_SERVERLESS,
    'CLOUD_RUN_(?:JOB|EXECUTION|TASK_INDEX|TASK_ATTEMPT|TASK_COUNT|WORKER_POOL|REVISION)',
  ),
  'cloud-functions': names(GOOGLE_SERVERLESS, 'FUNCTION_TARGET FUNCTION_SIGNATURE_TYPE'),
  'azure-app': names(
    'PORT SERVER_PORT REGION_NAME IDENTITY_ENDPOINT IDENTITY_HEADER MSI_ENDPOINT MSI_SECRET CONTAINER_APP_\\w+',
    'WEBSITE_(?:SITE_NAME|HOSTNAME|INSTANCE_ID|OWNER_NAME|RESOURCE_GROUP|SKU|SLOT_NAME|AUTH_ENABLED)',
    'WEBSITE_(?:PLATFORM_VERSION|COMPUTE_MODE) SITE_BITNESS',
    'FUNCTIONS_(?:EXTENSION_VERSION|WORKER_RUNTIME|CUSTOMHANDLER_PORT) AzureWebJobs(?:Storage|ScriptRoot)',
  ),
};

/**
 * Whether the platform, the runtime or the operating system sets a variable without being asked.
 * Compose adds nothing to what any container has.
 */
export function isSetByPlatform(platform: string, name: string, runtime = '*'): boolean {
  if (platform === 'cloud-functions' && IN_OLDEST_FUNCTIONS.test(name)) {
    return OLDEST_FUNCTION_RUNTIME.test(runtime);
  }
  return (
    EVERYWHERE.test(name) || mayBeSetByImage(name) || (lookup(BY_PLATFORM, platform)?.test(name) ?? false)
  );
}

/** Such a variable is never missing, but a deployment that sets it can lose it. */
export function mayBeSetByImage(name: string): boolean {
  return IN_SOME_IMAGES.test(name);
}
