output "payment_db_host" {
  value = aws_db_instance.payments.address
}

output "orders_queue_url" {
  value = aws_sqs_queue.orders.url
}
