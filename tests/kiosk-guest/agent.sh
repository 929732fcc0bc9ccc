#!/bin/bash
# Runs each line from the serial port as a command, and ends each answer as machine.py expects.
stty -F /dev/ttyS0 raw -echo clocal
exec </dev/ttyS0 >/dev/ttyS0 2>&1
export HOME=/root SYSTEMD_PAGER='' SYSTEMD_COLORS=0 DEBIAN_FRONTEND=noninteractive
cd || exit

# Names each way in which a key has reached a console since forget_leaks.
leaks() {
    local showing
    read -r showing </sys/class/tty/tty0/active
    [[ $showing == tty1 ]] || echo switch
    [[ ! -e /run/ctrl-alt-del ]] || echo ctrl-alt-del
    ! grep -aqi z /dev/vcs[1-6] || echo typing
    ! dmesg | grep -q 'sysrq: Emergency Sync' || echo sysrq
}

forget_leaks() {
    rm -f /run/ctrl-alt-del
    for number in {1..6}; do printf '\033[H\033[2J' >"/dev/tty$number"; done
    dmesg --clear
}

keyboard_mode() {
    local KDGKBMODE=0x4B44
    perl -le "ioctl STDIN, $KDGKBMODE, \$mode = 'none'; print unpack 'i', \$mode" <"/dev/$1"
}

echo @done
while IFS= read -r line; do
    eval "$line" </dev/null
    echo @done
done
