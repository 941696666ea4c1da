# phases.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './phases'
data = './phases.dat'
scale = 1
width = 720
height = 415
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set xtics ('0' 0, '0.05' 0.05, '0.1' 0.1, '0.15' 0.15)
set xrange [0:0.162348249]
edge = 0.162348249
set xlabel 'wall time (s)' noenhanced offset 0,0.4
set label 'Wheeler DFA: stab-packed, 2 threads' . "\n" . '(one thread ran)' at graph 0, first 0 right offset -1,0.5 noenhanced
set label 'shuffled Wheeler DFA: stab-packed, 2' . "\n" . 'threads' at graph 0, first 1 right offset -1,0.5 noenhanced
set label 'shuffled Wheeler DFA: stab-packed,' . "\n" . 'refine, 2 threads' at graph 0, first 2 right offset -1,0.5 noenhanced
set label 'pangenome: stab-packed, 2 threads' . "\n" . '(one thread ran)' at graph 0, first 3 right offset -1,0.5 noenhanced
set label 'C4.dot: stab-packed, 2 threads (one' . "\n" . 'thread ran)' at graph 0, first 4 right offset -1,0.5 noenhanced
set label 'DRB1.dot: stab-packed, 2 threads' . "\n" . '(one thread ran)' at graph 0, first 5 right offset -1,0.5 noenhanced
unset ytics
set yrange [5.5:-0.5]
set for [i=1:5] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0145 center bottom vertical maxrows 2 Left reverse noenhanced samplen 3 width 0.5
do for [format in 'svg png pdf'] {
    if (format eq 'svg') {
        set terminal svg size width, height font 'sans-serif,12' fontscale 1.1*scale linewidth scale background 'white'
        size = 0.8*scale
    }
    if (format eq 'png') {
        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5*scale linewidth 2*scale
        size = 2.2*scale
    }
    if (format eq 'pdf') {
        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.375*scale linewidth 0.8*scale
        size = 0.5*scale
    }
    set output name . '.' . format
    set multiplot
    set lmargin at screen 0.4222; set rmargin at screen 0.9694
    set tmargin at screen 0.9157; set bmargin at screen 0.2795
    set label 999 'Time by phase' at screen 0.5, screen 0.9639 center noenhanced
    plot data index 0 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#440154' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#440154' title 'reading', \
        data index 1 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#414487' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#414487' title 'step 1', \
        data index 2 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#2A788E' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#2A788E' title 'index', \
        data index 3 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#22A884' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#22A884' title 'step 2', \
        data index 4 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#7AD151' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#7AD151' title 'step 3', \
        data index 5 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#FDE725' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#FDE725' title 'writing', \
        data index 6 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#BBBBBB' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#BBBBBB' title 'the rest', \
        NaN notitle
    unset multiplot
    unset output
}
