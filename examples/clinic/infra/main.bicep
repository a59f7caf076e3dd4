param location string = resourceGroup().location
param environmentId string
param image string

resource storage 'Microsoft.Storage/storageAccounts@2023-01-01' = {
  name: 'clinic${uniqueString(resourceGroup().id)}'
  location: location
  kind: 'StorageV2'
  sku: { name: 'Standard_LRS' }
}

resource queue 'Microsoft.Storage/storageAccounts/queueServices/queues@2023-01-01' = {
  name: '${storage.name}/default/reminders'
}

var shared = { QUEUE_ENDPOINT: 'https://${storage.name}.queue.${environment().suffixes.storage}' }

resource bookings 'Microsoft.App/containerApps@2024-03-01' = {
  name: 'bookings'
  location: location
  tags: { 'azd-service-name': 'bookings' }
  properties: {
    environmentId: environmentId
    template: {
      containers: [
        {
          name: 'bookings'
          image: image
          env: [for setting in items(shared): { name: setting.key, value: setting.value }]
        }
      ]
    }
  }
}

module reminders 'modules/function.bicep' = {
  name: 'reminders'
  params: {
    name: 'reminders'
    location: location
    settings: union(shared, { REMINDER_QUEUE: last(split(queue.name, '/')) })
  }
}

output REMINDERS_HOST string = reminders.outputs.host
