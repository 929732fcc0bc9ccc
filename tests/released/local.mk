dist_check_SCRIPTS += \
	tests/released/released-fb.sh \
	tests/released/released-file.sh \
	tests/released/released-library.sh \
	tests/released/released-player.sh \
	tests/released/released-terminal.sh \
	tests/released/released-tester.sh
