check_DATA += tests/stories/limits.z5
dist_check_SCRIPTS += tests/limits/limits.sh
