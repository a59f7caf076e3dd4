"""Subclasses, keywords, dataclasses, comprehensions and paths, as Python writes them."""

from dataclasses import dataclass
from pathlib import Path

import aws_cdk as cdk
from aws_cdk import aws_dynamodb as dynamodb
from aws_cdk import aws_iam as iam
from aws_cdk import aws_lambda as lambda_
from aws_cdk import aws_s3 as s3


@dataclass
class Job:
    name: str
    writes: bool = False


class Worker(lambda_.Function):
    def __init__(self, scope, name, *, environment=None, **kwargs):
        super().__init__(
            scope,
            name,
            runtime=lambda_.Runtime.PYTHON_3_12,
            code=lambda_.Code.from_asset(str(Path(__file__).parent / "code")),
            handler="index.handler",
            environment={"SERVICE": name} | (environment or {}),
            **kwargs,
        )


class Storage(cdk.Stack):
    def __init__(self, scope, construct_id, **kwargs):
        super().__init__(scope, construct_id, **kwargs)
        key = dynamodb.Attribute(name="id", type=dynamodb.AttributeType.STRING)
        self.tables = {name: dynamodb.Table(self, id=name, partition_key=key) for name in ("orders", "returns")}
        self.bucket = s3.Bucket(self, "Labels")

    @property
    def variables(self):
        return {f"{name.upper()}_TABLE": table.table_name for name, table in self.tables.items()}


app = cdk.App()
stage = app.node.try_get_context("stage")
storage = Storage(app, "storage-{}".format(stage))
stack = cdk.Stack(app, "jobs", stack_name=f"jobs-{stage}")
mail = iam.PolicyStatement(actions=["ses:SendEmail"], resources=["*"])
for job in [Job("report"), Job(name="import", writes=True)]:
    environment = dict(storage.variables, STAGE=stage)
    if job.writes:
        environment.update(DRY_RUN="false")
    worker = Worker(stack, job.name, environment=environment, initial_policy=[mail])
    worker.add_environment(key="BUCKET", value=storage.bucket.bucket_name)
    storage.bucket.grant_read(worker)
    for table in storage.tables.values():
        (table.grant_write_data if job.writes else table.grant_read_data)(worker)
app.synth()
