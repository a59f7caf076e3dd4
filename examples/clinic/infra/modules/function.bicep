param name string
param location string
param settings object

resource app 'Microsoft.Web/sites@2023-01-01' = {
  name: '${name}-${uniqueString(resourceGroup().id)}'
  location: location
  kind: 'functionapp,linux'
  tags: { 'azd-service-name': name }
  properties: { siteConfig: { linuxFxVersion: 'Python|3.12' } }

  resource config 'config' = {
    name: 'appsettings'
    properties: { ...settings, FUNCTIONS_WORKER_RUNTIME: 'python' }
  }
}

output host string = app.properties.defaultHostName
