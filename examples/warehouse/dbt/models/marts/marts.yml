models:
  - name: fct_daily_sales
    columns:
      - name: ordered_on
        data_tests: [unique, not_null]

exposures:
  - name: finance_report
    type: dashboard
    owner: { name: Finance }
    depends_on:
      - ref('fct_daily_sales')
