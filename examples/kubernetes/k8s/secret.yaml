apiVersion: v1
kind: Secret
metadata:
  name: shop
stringData:
  DB_PASSWORD: ${DB_PASSWORD}
  DB_URL: postgres://shop:${DB_PASSWORD}@db/shop
