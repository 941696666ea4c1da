# phases.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './phases'
data = './phases.dat'
scale = 1
width = 720
height = 235
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set xtics ('0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1' 1)
set xrange [0:1.13179248]
edge = 1.13179248
set xlabel 'wall time (s)' noenhanced offset 0,0.4
set label 'E.coli.fa' at graph 0, first 0 right offset -1,0 noenhanced
set label 'S.aureus-5.fa' at graph 0, first 1 right offset -1,0 noenhanced
set label 'headers.txt' at graph 0, first 2 right offset -1,0 noenhanced
unset ytics
set yrange [2.5:-0.5]
set for [i=1:2] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0255 center bottom vertical maxrows 2 Left reverse noenhanced samplen 3 width 0.5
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
    set lmargin at screen 0.1667; set rmargin at screen 0.9694
    set tmargin at screen 0.8511; set bmargin at screen 0.4936
    set label 999 'stab-packed: time by phase' at screen 0.5, screen 0.9362 center noenhanced
    plot data index 0 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#440154' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#440154' title 'reading', \
        data index 1 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#414487' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#414487' title 'step 1', \
        data index 2 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#2A788E' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#2A788E' title 'index', \
        data index 3 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#22A884' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#22A884' title 'step 2', \
        data index 4 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#FDE725' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#FDE725' title 'writing', \
        data index 5 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#BBBBBB' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#BBBBBB' title 'the rest', \
        NaN notitle
    unset multiplot
    unset output
}
