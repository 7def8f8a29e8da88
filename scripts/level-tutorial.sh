# shellcheck shell=bash disable=SC2154 # scripts/pictures sets the variables
# The steps of docs/tutorial-level.md, taken in Undine's window and Godot's. scripts/pictures sources this.

# click_in_godot X Y: slowly, since it reads the mouse once in a frame.
click_in_godot() {
    xdotool mousemove "$1" "$2" sleep 1 mousedown 1 sleep 1 mouseup 1 sleep 1
}

# drag_slowly X Y TO_X TO_Y
drag_slowly() {
    local step
    xdotool mousemove "$1" "$2" sleep 1 mousedown 1
    for step in 1 2 3 4; do
        xdotool sleep 1 mousemove $(($1 + ($3 - $1) * step / 4)) $(($2 + ($4 - $2) * step / 4))
    done
    xdotool sleep 3 mouseup 1
}

# shoot_undine NUMBER
shoot_undine() {
    shoot "level-$1"
}

# shoot_godot NUMBER: Godot redraws the water all the time, so `settle` cannot tell when it is done.
shoot_godot() {
    xdotool sleep 20
    import -window root -resize 1280x -strip -quality 84 "$images/tutorial-level-$1.jpg"
}

# show_window TITLE
show_window() {
    xdotool search --sync --name "$1" windowactivate --sync
}

# hide_grid PROJECT: Mesa's software Vulkan draws some of the grid's lines as wide bands.
hide_grid() {
    local hash
    hash=$(printf res://harbour.tscn | md5sum)
    printf '[editor_states]\n3D={"show_grid": false, "show_origin": false}\n' \
        >"$1/.godot/editor/harbour.tscn-editstate-${hash%% *}.cfg"
}

level_tutorial() {
    local game=$work/harbour
    cp -r "$root/scripts/tutorial-game" "$game"
    "$undine" export quay --target godot -o "$work/quay"
    cp "$work/quay/undine-sample-level.glb" "$game/quay.glb"

    start_editor 1280 720
    xdotool key space
    find_and_run 'new from a godot project'
    answer_dialog 'Choose the scene that gets the water' "$game/harbour.tscn"
    answer_dialog 'The water is in your project'
    xdotool mousemove 590 380 click --repeat 7 --delay 300 4
    shoot_undine 1

    hide_grid "$game"
    (cd "$game" && exec ${UNDINE_GODOT:?} --editor --audio-driver Dummy res://harbour.tscn) &
    xdotool search --sync --name 'harbour.tscn - ' sleep 20 >/dev/null
    xdotool mousemove 720 500 click --repeat 15 --delay 300 5
    click_in_godot 138 546
    xdotool type water.tscn
    drag_slowly 140 718 700 650
    xdotool sleep 15
    click_in_godot 266 287
    click_in_godot 130 400
    xdotool key ctrl+s
    shoot_godot 2

    show_window '– Undine'
    set_number beaufort 3
    drag_slowly 672 556 590 490
    find_and_run 'water shading'
    settle
    xdotool key End key ctrl+s
    settle
    show_window 'Godot Engine'
    shoot_godot 3

    click_in_godot 90 265
    xdotool sleep 3 mousemove 500 700 sleep 2 key f sleep 5
    drag_slowly 835 508 1000 552
    xdotool key ctrl+s sleep 10 key ctrl+q sleep 20 # which outlasts Undine's message
    show_window '– Undine'
    settle
    xdotool mousemove 590 380 key t key l click --repeat 7 --delay 300 4
    shoot_undine 4
    stop_editor
}
