module breakwater/helper

go 1.19
