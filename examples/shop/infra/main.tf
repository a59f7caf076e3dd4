variable "environment" {
  type    = string
  default = "prod"
}

resource "aws_db_instance" "payments" {
  identifier                  = "payments-${var.environment}"
  engine                      = "postgres"
  instance_class              = "db.t4g.small"
  allocated_storage           = 20
  username                    = "payments"
  manage_master_user_password = true
}

resource "aws_sqs_queue" "orders" {
  name = "orders-${var.environment}"
}

resource "aws_s3_bucket" "receipts" {
  bucket = "shop-receipts-${var.environment}"
}
