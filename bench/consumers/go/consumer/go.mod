module breakwater/consumer

go 1.26
