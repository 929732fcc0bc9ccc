#!/usr/bin/env bash
# usage: root.sh FOLDER [PACKAGE.deb...]
# Makes a minimal Debian in FOLDER/root, once, from this machine's own apt sources. The guest has no
# network, so what the packages depend on is added here. The packages themselves are not.
set -euo pipefail
root=$1/root
shift

make_root() {
    local new=$root.new sources settings
    # shellcheck disable=SC2016
    mapfile -t sources < <(apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' \
        'Origin: Debian' 'Created-By: Packages' 'Component: main' | sort -u)
    settings=$(apt-config dump --no-empty Acquire | grep -Ei 'proxy|::Check-' || true)
    rm -rf "$new"
    # shellcheck disable=SC2016
    mmdebstrap --variant=apt --skip=cleanup/apt/lists --aptopt="${settings:-APT::Quiet 1}" \
        --include=systemd-sysv,dbus,udev,kmod,sudo,e2fsprogs,busybox,overlayroot,linux-image-amd64 \
        --dpkgopt='path-exclude=/usr/share/locale/*' \
        --dpkgopt='path-exclude=/lib/modules/*/kernel/'{net,sound,drivers/{net,media,scsi,infiniband,gpu/drm/{amd,i915,nouveau,radeon}}}'/*' \
        --setup-hook='mkdir -p "$1/etc/initramfs-tools/conf.d"' \
        --setup-hook='printf "MODULES=list\nCOMPRESS=gzip\nRESUME=none\n" >"$1/etc/initramfs-tools/conf.d/small"' \
        --customize-hook='printf "%s\n" virtio_pci virtio_blk ext4 >>"$1/etc/initramfs-tools/modules"' \
        --customize-hook='echo "/dev/vda / ext4 defaults 0 1" >"$1/etc/fstab"' \
        --customize-hook='chroot "$1" update-initramfs -u' \
        "$(. /etc/os-release && echo "$VERSION_CODENAME")" "$new" "${sources[@]}"
    mv "$new" "$root"
}

[[ -d $root ]] || make_root
for package; do
    depends=$(dpkg-deb -f "$package" Depends | tr , '\n' | grep -v millipoint | paste -sd,)
    DEBIAN_FRONTEND=noninteractive chroot "$root" apt-get satisfy -y --no-install-recommends "$depends"
done
chroot "$root" apt-get clean
