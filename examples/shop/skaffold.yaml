apiVersion: skaffold/v4beta11
kind: Config
build:
  artifacts:
    - image: shop/payments
      context: services/payments
    - image: shop/storefront
      context: services/storefront
manifests:
  rawYaml:
    - k8s/*.yaml
