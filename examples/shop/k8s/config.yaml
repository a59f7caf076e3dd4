apiVersion: v1
kind: ConfigMap
metadata:
  name: shop-config
data:
  PAYMENTS_URL: http://payments:8080
  CARD_GATEWAY_URL: https://gateway.example.com
  CURRENCY: EUR
