module example.com/shop/receipts

go 1.24
