apiVersion: apps/v1
kind: Deployment
metadata:
  name: payments
spec:
  selector:
    matchLabels: { app: payments }
  template:
    metadata:
      labels: { app: payments }
    spec:
      containers:
        - name: payments
          image: shop/payments
          envFrom:
            - configMapRef:
                name: shop-config
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: payments-database, key: url }
            - name: GATEWAY_TIMEOUT_SECONDS
              value: "30"
