apiVersion: v1
kind: Secret
metadata:
  name: shop
  namespace: ${NAMESPACE}
stringData:
  DB_PASSWORD: ${DB_PASSWORD}
