import os

ENDPOINT = os.environ["QUEUE_ENDPOINT"]
QUEUE = os.environ["REMINDER_QUEUE"]
