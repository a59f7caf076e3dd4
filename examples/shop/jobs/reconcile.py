"""Run by an operator, with the outputs of infra/ exported in upper case."""

import os

import psycopg

with psycopg.connect(host=os.environ["PAYMENT_DB_HOST"], dbname="payments") as connection:
    connection.execute("call reconcile_charges()")
