resource "google_bigquery_dataset" "raw" {
  dataset_id = "raw_shop"
}

resource "google_bigquery_table" "orders" {
  dataset_id = google_bigquery_dataset.raw.dataset_id
  table_id   = "orders"
}
