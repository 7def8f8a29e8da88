# The steps of docs/tutorial.md, taken in the real window. scripts/pictures sources this.

# settle: waits until the paused editor has nothing left to compute, however slow the machine. A blinking cursor takes
# a few ticks.
settle() {
    local before=-9 now
    while now=$(awk '{ print $14 + $15 }' "/proc/$editor/stat") && ((now - before > 6)); do
        before=$now
        sleep 0.6
    done
}

# find_and_run WORDS: by the editor's own search, so that no step depends on the layout.
find_and_run() {
    settle
    xdotool key ctrl+k search --sync --onlyvisible --name '^Search$' >/dev/null
    settle
    xdotool type "$1"
    xdotool key Return
}

# set_number WORDS VALUE
set_number() {
    find_and_run "$1"
    settle
    xdotool type "$2"
    xdotool key Return
    settle
}

# answer_dialog TITLE [TEXT]
answer_dialog() {
    xdotool search --sync --onlyvisible --name "^$1\$" >/dev/null
    settle
    [ -z "${2:-}" ] || xdotool key ctrl+a type "$2"
    xdotool key Return
    settle
}

# shoot NUMBER
shoot() {
    settle
    import -window root -crop 1280x720+0+0 +repage -strip -quality 84 "$images/tutorial-$1.jpg"
}

tutorial() {
    start_editor 1280 720
    xdotool key ctrl+n sleep 1 key space
    set_number beaufort 3
    shoot 1

    find_and_run 'add gerstner'
    set_number 'layer wavelength' 28
    set_number 'layer amplitude' 0.35
    set_number 'layer direction' 290
    shoot 2

    xdotool key ctrl+t
    answer_dialog 'New terrain'
    xdotool key 3
    set_number 'raise strength' 1
    xdotool mousemove 560 490 mousedown 1
    for x in 600 640 680 640 600 560 600 640 680 640 600 560; do
        xdotool mousemove $x 490 sleep 1
    done
    xdotool mouseup 1
    shoot 3

    xdotool key i mousemove 600 322 mousedown 1
    for point in 590:340 570:355 562:375 535:390 515:408 495:430; do
        xdotool mousemove "${point%:*}" "${point#*:}" sleep 0.5
    done
    xdotool mouseup 1
    set_number 'rocks' 0.5
    shoot 4

    xdotool key 1 key b
    set_number 'sun height' 16
    shoot 5

    xdotool key b mousemove 800 500 click --repeat 6 --delay 300 4
    find_and_run 'drop boat'
    xdotool sleep 12 key space
    find_and_run 'save this view'
    answer_dialog 'Save this view'
    xdotool key ctrl+s
    answer_dialog 'Save the preset' "$work/Cove"
    shoot 6

    xdotool key ctrl+shift+e search --sync --onlyvisible --name '^Export$' sleep 1 type game >/dev/null
    shoot 7
    xdotool key Return
    settle

    stop_editor
    echo '{"do": "demo", "preset": "cove_water", "size": [960, 540], "seconds": 3}' | play_in_godot "$work/game" | save_pictures cove
    convert "$work/cove-1.png" -strip -quality 84 "$images/tutorial-8.jpg"
}
