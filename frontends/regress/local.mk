# millipoint-test
