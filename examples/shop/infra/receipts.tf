variable "receipts_role_arn" {
  type = string
}

locals {
  common_environment = {
    ENVIRONMENT = var.environment
  }
}

resource "aws_lambda_function" "receipts" {
  function_name = "receipts-${var.environment}"
  role          = var.receipts_role_arn
  runtime       = "provided.al2023"
  handler       = "bootstrap"
  filename      = "${path.module}/../services/receipts/receipts.zip"

  environment {
    variables = merge(local.common_environment, {
      RECEIPTS_BUCKET = aws_s3_bucket.receipts.bucket
    })
  }
}

resource "aws_lambda_event_source_mapping" "orders" {
  event_source_arn = aws_sqs_queue.orders.arn
  function_name    = aws_lambda_function.receipts.arn
}
