import os

import boto3

table = boto3.resource("dynamodb").Table(os.environ["TABLE_NAME"])


def handler(event, context):
    for parcel in event["parcels"]:
        table.put_item(Item=parcel)
