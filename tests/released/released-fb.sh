#!/bin/sh
# millipoint-fb: its flags, its settings and a kiosk's files. It never opens a real display.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"
needs millipoint-fb
describes_itself millipoint-fb

touch no-device
for kind in drm fbdev; do
    exits 2 millipoint-fb --display $kind:"$folder/no-device" errands.z5
    grep -q "no-device\|called '$kind:" err || fail "the device was not tried: $(cat err)"
done

# SDL's dummy driver needs no desktop, and writes each frame to a file.
export SDL_VIDEODRIVER=dummy DBUS_SESSION_BUS_ADDRESS=disabled: DBUS_SYSTEM_BUS_ADDRESS=disabled:
lines count roll quit >input
millipoint-fb --display window --commands input errands.z5 2>err
if grep -q "no display is called" err; then
    echo "skipped the rest: configure left out the desktop window"
    finish
fi
runs env DISPLAY=none millipoint-fb --display auto --restore saved-1.qzl --commands input \
    --transcript written --seed 7 --strict errands.z5
has "Count 3." written
has "425 605 558" written
lines machine quit >input
settings '[framebuffer]' 'interpreter = 7' '[terminal]' 'interpreter = 5'
runs millipoint-fb --display window --commands input --transcript written showcase.z5
has "Interpreter 7." written

has_drawn() { test -e "$(echo SDL_window*-00000001.bmp)" || ! kill -0 "$player" 2>/dev/null; }

# draws NAME ARGUMENT...: keeps the first frame under that name. There must be no warning.
draws() {
    name=$1
    shift
    last="millipoint-fb $*, with $(cat $config)"
    SDL_VIDEO_DUMMY_SAVE_FRAMES=1 millipoint-fb --display window "$@" 2>err &
    player=$!
    eventually has_drawn
    kill "$player"
    wait "$player" 2>/dev/null
    rm -f "$name"
    mv SDL_window*-00000001.bmp "$name" || fail "nothing was drawn"
    rm -rf SDL_window*.bmp data
    test ! -s err || fail "it warned: $(cat err)"
}

settings ''
draws usual showcase.z5
draws frame --rotate 0 --theme light --quotes curly showcase.z5
same usual frame
for flag in --rotate=90 --rotate=180 --rotate=270 --theme=sepia --resources=props.blb; do
    draws frame $flag showcase.z5
    differs usual frame
done

# Each of these changes the picture, and in the same way as a flag and as a setting.
for look in theme=dark font=bars.fnt fixed-font=bars.fnt font-size=20 dpi=200 line-spacing=200 \
    line-length=30 margin=90 quotes=straight; do
    settings ''
    draws flagged "--$look" showcase.z5
    differs usual flagged
    settings "$look"
    draws frame showcase.z5
    same flagged frame
done
for key in text background status-text status-background caret; do
    settings "$key-colour = #4080c0"
    draws frame showcase.z5
    differs usual frame
done

settings ''
resume() { mkdir -p $errands_data && cp autosave-format-1 $errands_data/autosave-1.last; }
draws usual errands.z5
resume
draws frame errands.z5
differs usual frame
resume
draws frame --fresh errands.z5
same usual frame

mkdir shelf
cp errands.z5 panes.z6 flag.png shelf
cp catalogue-1.csv shelf/catalogue.csv
draws usual --kiosk shelf
for column in title author cover order; do
    sed "2s/$column/other/" catalogue-1.csv >shelf/catalogue.csv
    draws "without-$column" --kiosk shelf
    differs usual "without-$column"
done
sed '2s/.*/File Name,TITLE,authors,subtitle,description,picture,order/' catalogue-1.csv \
    >shelf/catalogue.csv
draws frame --kiosk shelf
same usual frame
rm shelf/catalogue.csv
cp catalogue-1.isis shelf/catalogue.isis
draws frame --kiosk shelf
same usual frame

for setting in title=Sea welcome=Aboard desktop=symbos desktop-font=bars.fnt; do
    settings '[kiosk]' $setting
    draws frame --kiosk shelf
    differs usual frame
done
cp config-1-rest.ini $config
draws frame --kiosk shelf
finish
