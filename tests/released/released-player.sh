#!/bin/sh
# millipoint on a pipe: its flags, its output, and the files that it reads.
# shellcheck source=tests/released/released-common.sh
. "$(dirname "$0")/released-common.sh"
needs millipoint
describes_itself millipoint

lines count top accents prose key '[129]' keys abc 'ax[8]b' mouse '[254][5][2]' where roll bye >tour
runs millipoint --seed 7 errands.z5 <tour
as_released piped.txt
runs millipoint --plain --fresh --seed=7 --commands tour errands.z5
as_released piped.txt
runs millipoint --seed 7 --lower-only errands.z5 <tour
as_released piped-lower-only.txt
runs millipoint --seed 7 --size 20x6 --transcript written errands.z5 <tour
as_released piped-20x6.txt
as_released transcript.txt written
lines status count margin >input
runs millipoint panes.z6 <input
as_released piped-v6.txt
runs millipoint
has "Missing the Point"

lines sloppy >input
runs millipoint errands.z5 <input
has Survived.
exits 0 millipoint --strict errands.z5 <input
has "object 0" err
lines crash >input
exits 1 millipoint errands.z5 <input
exits 2 millipoint missing.z5
runs millipoint --resources props.blb showcase.z5
exits 2 millipoint --resources missing.blb showcase.z5

# A save: by its path, by its name in the story's folder, and from the story.
mkdir -p $errands_data
cp saved-1.qzl $errands_data/kept.qzl
lines count >input
for save in saved-1.qzl kept; do
    runs millipoint --restore $save errands.z5 <input
    has "Count 3."
done
lines restore saved-1.qzl count >input
runs millipoint errands.z5 <input
has "Count 3."

runs millipoint --commands recording-1.rec errands.z5
as_released recording-played.txt
lines replay recording-1.rec >input
runs millipoint errands.z5 <input
has "Got 'ab' 133."

# told NUMBER STORY: the settings give the story this interpreter number, with no warning.
told() {
    runs millipoint "$2" <input
    has "Interpreter $1."
}
lines machine >input
cp showcase.z5 Märchen.z5
told 1 showcase.z5
cp config-1.ini $config
told 1 showcase.z5
told 2 Märchen.z5
cp config-1-rest.ini $config
told 3 Märchen.z5
told 4 showcase.z5
settings '[terminal]' 'interpreter = 5' '[framebuffer]' 'interpreter = 7' '[kiosk]' 'interpreter = 8'
told 5 showcase.z5
settings '[ZCODE-1-261224-4722]' 'interpreter = 11'
told 11 showcase.z5

settings 'screen-reader = yes'
runs millipoint showcase.z5 <input
as_released piped-screen-reader.txt

# Every word that a setting takes.
{
    printf 'theme = %s\n' light sepia dark
    printf 'text-colour = %s\n' black red green yellow blue magenta cyan white grey
    for key in sound mouse screen-reader keyboard; do printf "$key = %s\n" yes no auto; done
    printf 'quotes = %s\n' curly straight
    printf 'desktop = %s\n' modern symbos
    printf 'exit-key = %s\n' F1 F12 Ctrl-A
} >$config
runs millipoint errands.z5
settings 'no-such-setting = 1'
exits 0 millipoint errands.z5
has config.ini:1 err
finish
