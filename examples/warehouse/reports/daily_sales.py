from google.cloud import bigquery

QUERY = """
    select ordered_on, revenue
    from analytics_finance.fct_daily_sales
    order by ordered_on desc
    limit 30
"""

for row in bigquery.Client().query(QUERY):
    print(row["ordered_on"], row["revenue"])
