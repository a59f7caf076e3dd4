// The names that the AWS SDK gives its options, in Python and in JavaScript.

/** Each names what a request is about. */
export const ESSENTIAL_KEYS =
  /^(TableName|CollectionId|(resource|secret)Arn|Bucket|Queue(Url|Name)|(Topic|Target|Role)Arn|FunctionName|stateMachineArn|SecretId|(Delivery)?StreamName|UserPoolId|(model|agent|agentAlias|knowledgeBase)Id|DistributionId|taskDefinition|job(Queue|Definition))$/;

/** Without these a client finds its own way. */
export const DISPENSABLE_KEYS = /^(endpoint_url|aws_session_token|sessionToken)$/;

/** The services that have no address of their own, so that their client needs all its options. */
export const NEEDS_ENDPOINT = /^apigatewaymanagementapi$/;
