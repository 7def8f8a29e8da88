# The steps of docs/tutorial.md, taken in the real window. scripts/pictures sources this.

# find_and_run WORDS: by the editor's own search, so that no step depends on the layout.
find_and_run() {
    xdotool key ctrl+k search --sync --onlyvisible --name '^Search$' >/dev/null
    xdotool sleep 0.7 type "$1"
    xdotool key Return sleep 1.5
}

# set_number WORDS VALUE
set_number() {
    find_and_run "$1"
    xdotool type "$2"
    xdotool key Return sleep 0.5
}

# answer_dialog TITLE [TEXT]
answer_dialog() {
    xdotool search --sync --onlyvisible --name "^$1\$" sleep 1 >/dev/null
    [ -z "${2:-}" ] || xdotool key ctrl+a type "$2"
    xdotool key Return sleep 2
}

# shoot NUMBER SECONDS_TO_WAIT
shoot() {
    sleep "$2"
    import -window root -crop 1280x720+0+0 +repage -strip -quality 84 "$images/tutorial-$1.jpg"
}

tutorial() {
    start_editor 1280 720
    xdotool key ctrl+n sleep 1 key space
    set_number beaufort 3
    shoot 1 6

    find_and_run 'add gerstner'
    set_number 'layer wavelength' 28
    set_number 'layer amplitude' 0.35
    set_number 'layer direction' 290
    shoot 2 4

    xdotool key ctrl+t
    answer_dialog 'New terrain'
    xdotool key 3
    set_number 'raise strength' 1
    xdotool mousemove 560 490 mousedown 1
    for x in 600 640 680 640 600 560 600 640 680 640 600 560; do
        xdotool mousemove $x 490 sleep 1
    done
    xdotool mouseup 1
    shoot 3 10

    xdotool key i mousemove 600 322 mousedown 1
    for point in 590:340 570:355 562:375 535:390 515:408 495:430; do
        xdotool mousemove "${point%:*}" "${point#*:}" sleep 0.5
    done
    xdotool mouseup 1 sleep 15
    set_number 'rocks' 0.5
    shoot 4 14

    xdotool key 1 key b sleep 3
    set_number 'sun height' 16
    shoot 5 14

    xdotool key b mousemove 800 500 click --repeat 6 --delay 300 4 sleep 2
    find_and_run 'drop boat'
    xdotool sleep 12 key space
    find_and_run 'save this view'
    answer_dialog 'Save this view'
    xdotool key ctrl+s
    answer_dialog 'Save the preset' "$work/Cove"
    shoot 6 3

    xdotool key ctrl+shift+e search --sync --onlyvisible --name '^Export$' sleep 1 type game >/dev/null
    shoot 7 1
    xdotool key Return sleep 12

    stop_editor
    echo '{"do": "demo", "preset": "cove_water", "size": [960, 540], "seconds": 3}' | play_in_godot "$work/game" | save_pictures cove
    convert "$work/cove-1.png" -strip -quality 84 "$images/tutorial-8.jpg"
}
