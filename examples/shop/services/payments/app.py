import requests
from flask import Flask, request

import settings

app = Flask(__name__)


@app.post("/charges")
def charge():
    reply = requests.post(settings.CARD_GATEWAY_URL, json=request.json, timeout=settings.GATEWAY_TIMEOUT_SECONDS)
    return reply.json(), reply.status_code
