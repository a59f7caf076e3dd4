sources:
  - name: shop
    schema: raw_shop
    tables:
      - name: orders
