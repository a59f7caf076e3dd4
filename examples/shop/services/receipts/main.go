package main

import (
	"log"
	"os"
)

func main() {
	bucket := os.Getenv("RECEIPTS_BUCKET")
	if bucket == "" {
		log.Fatal("RECEIPTS_BUCKET is not set")
	}
	log.Printf("writing receipts to %s", bucket)
}
