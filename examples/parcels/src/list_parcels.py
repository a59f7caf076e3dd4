import os

import boto3
from boto3.dynamodb.conditions import Key

table = boto3.resource("dynamodb").Table(os.environ["TABLE_NAME"])


def handler(event, context):
    found = table.query(IndexName="byDepot", KeyConditionExpression=Key("depot").eq(event["depot"]))
    return found["Items"]
