name: warehouse
profile: warehouse

models:
  warehouse:
    marts:
      +schema: finance
      +materialized: table
