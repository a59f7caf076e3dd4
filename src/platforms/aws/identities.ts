// Who runs as what in AWS, and what each role is granted.
import type { Types } from '../table.js';

export const FUNCTION = 'aws/function';
export const TASK = 'aws/task';
export const ROLE = 'aws/role';
/** A policy, a policy's document, or what attaches a policy to its `roles`. */
export const POLICY = 'aws/policy';
/** A policy on a bucket, a queue or the like, which may allow what a role's own policies do not. */
export const RESOURCE_POLICY = 'aws/resource-policy';

/** Stands for a remote module that deploys a function, and is not known by name. */
export const LAMBDA_MODULE = 'lambda-module';

/** `grants` holds statements, documents, SAM's policy templates, and references to policies, at any depth. */
export const IDENTITIES: Types = {
  // One with no `role` has a role of its own. What it is told to poll or send to, that role is granted.
  function: {
    aws_lambda_function: { name: 'function_name', role: 'role' },
    'terraform-aws-modules/lambda/aws': {
      name: 'function_name',
      role: 'lambda_role',
      grants: 'policy + policies + policy_json + policy_jsons + policy_statements',
      sendsTo: 'dead_letter_target_arn + destination_on_success + destination_on_failure',
    },
    [LAMBDA_MODULE]: {
      name: 'function_name',
      grants: 'policy + policies + policy_json + policy_arns + policy_statements',
    },
    'AWS::Lambda::Function': { name: 'FunctionName', role: 'Role' },
    'AWS::Serverless::Function': {
      name: 'FunctionName',
      role: 'Role',
      grants: 'Policies',
      polls: 'Events.*.Type',
      sendsTo: 'DeadLetterQueue.TargetArn + EventInvokeConfig.DestinationConfig',
    },
  },
  task: {
    aws_ecs_task_definition: { role: 'task_role_arn' },
    'AWS::ECS::TaskDefinition': { role: 'TaskRoleArn' },
  },
  role: {
    aws_iam_role: { name: 'name', grants: 'inline_policy + managed_policy_arns' },
    'AWS::IAM::Role': { name: 'RoleName', grants: 'Policies + ManagedPolicyArns' },
  },
  policy: {
    aws_iam_policy: { name: 'name', grants: 'policy' },
    'terraform-aws-modules/iam/aws//modules/iam-policy': { name: 'name', grants: 'policy' },
    aws_iam_role_policy: { roles: 'role', grants: 'policy' },
    aws_iam_role_policy_attachment: { roles: 'role', grants: 'policy_arn' },
    aws_iam_role_policy_attachments_exclusive: { roles: 'role_name', grants: 'policy_arns' },
    aws_iam_policy_attachment: { roles: 'roles', grants: 'policy_arn' },
    'data.aws_iam_policy': { grants: 'arn name' },
    'data.aws_iam_policy_document': {
      grants: 'statement + source_policy_documents + override_policy_documents + source_json + override_json',
    },
    'AWS::IAM::Policy': { roles: 'Roles', grants: 'PolicyDocument' },
    'AWS::IAM::ManagedPolicy': { name: 'ManagedPolicyName', roles: 'Roles', grants: 'PolicyDocument' },
    'AWS::IAM::RolePolicy': { roles: 'RoleName', grants: 'PolicyDocument' },
    // What a connector grants depends on both its ends, and is left unknown.
    'AWS::Serverless::Connector': { roles: 'Source.Id Source.RoleName', grants: 'Permissions' },
  },
  'resource-policy': {
    aws_s3_bucket_policy: { grants: 'policy' },
    aws_sqs_queue_policy: { grants: 'policy' },
    aws_sns_topic_policy: { grants: 'policy' },
    aws_secretsmanager_secret_policy: { grants: 'policy' },
    aws_dynamodb_resource_policy: { grants: 'policy' },
    aws_cloudwatch_event_bus_policy: { grants: 'policy' },
    aws_lambda_permission: { action: 'action', principal: 'principal' },
    'AWS::S3::BucketPolicy': { grants: 'PolicyDocument' },
    'AWS::SQS::QueuePolicy': { grants: 'PolicyDocument' },
    'AWS::SNS::TopicPolicy': { grants: 'PolicyDocument' },
    'AWS::SecretsManager::ResourcePolicy': { grants: 'ResourcePolicy' },
    'AWS::Events::EventBusPolicy': { grants: 'Statement' },
    'AWS::Lambda::Permission': { action: 'Action', principal: 'Principal' },
  },
};
