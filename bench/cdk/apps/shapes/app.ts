// The ways in which an app is put together: stages, subclasses, helpers, loops, context and containers.
import { App, NestedStack, Stack, Stage, aws_ecs as ecs, aws_ecs_patterns as patterns } from 'aws-cdk-lib';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import { Bucket, CfnBucket } from 'aws-cdk-lib/aws-s3';
import { Queue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import * as path from 'node:path';

enum Tier {
  Free = 'FREE',
  Paid = 'PAID',
}

class Worker extends lambda.Function {
  constructor(scope: Construct, id: string, { environment, ...rest }: Partial<lambda.FunctionProps> = {}) {
    super(scope, id, {
      runtime: lambda.Runtime.PYTHON_3_12,
      code: lambda.Code.fromAsset(path.join(__dirname, 'code')),
      handler: 'index.handler',
      ...rest,
      environment: { SERVICE: id, ...environment },
    });
  }
}

class Inbox extends Construct {
  readonly queue = new Queue(this, 'Default');

  constructor(
    scope: Construct,
    private readonly size: string,
  ) {
    super(scope, `${size}-inbox`);
    this.queue.grantConsumeMessages(new Worker(this, 'Reader', { environment: this.variables }));
  }

  get variables() {
    return { [`${this.size.toUpperCase()}_QUEUE`]: this.queue.queueUrl };
  }
}

class Post extends Stack {
  constructor(scope: Construct, isLive: boolean) {
    super(scope, `${scope.node.tryGetContext('team')}-office`);
    const inboxes: Inbox[] = this.node.tryGetContext('sizes').map((size: string) => new Inbox(this, size));
    const limits = Object.fromEntries(Object.values(Tier).map((tier) => [`LIMIT_${tier}`, '1']));
    const environment = inboxes.reduce((all, inbox) => ({ ...all, ...inbox.variables }), limits);
    const router = new Worker(this, 'Router', {
      environment: { ...environment, ...(isLive && { PAGER: 'on' }) },
    });
    inboxes.forEach(({ queue }) => queue.grantSendMessages(router));
    if (!isLive) router.addEnvironment('DEBUG', '1');

    const bucket = new Bucket(this, 'Scans');
    (bucket.node.defaultChild as CfnBucket).overrideLogicalId('Archive');
    bucket.grantRead(new Worker(new NestedStack(this, 'Reports'), 'Nightly'));

    const image = ecs.ContainerImage.fromRegistry('nginx');
    const task = new ecs.FargateTaskDefinition(this, 'Sorter');
    task
      .addContainer('app', { image, environment: { MODE: 'sort' } })
      .addEnvironment('BUCKET', bucket.bucketName);
    bucket.grantPut(task.taskRole);
    const cluster = new ecs.Cluster(this, 'Cluster');
    const web = new patterns.ApplicationLoadBalancedFargateService(this, 'Web', {
      cluster,
      taskImageOptions: { image, environment: { PORT: '80' } },
    });
    web.taskDefinition.defaultContainer?.addEnvironment('LATE', '1');
    new patterns.QueueProcessingFargateService(this, 'Batch', { cluster, image });
  }
}

const app = new App();
for (const [name, isLive] of Object.entries({ test: false, live: true }))
  new Post(new Stage(app, name), isLive);
