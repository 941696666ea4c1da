# phases.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './phases'
data = './phases.dat'
set title 'time by phase' noenhanced
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set rmargin 4
set format x '%h'
set xrange [0:0.710425018]
set xlabel 'wall time (s)' noenhanced
set label 'Wheeler DFA: stab-packed, 2 threads' at graph 0, first 0 right offset -1,0 noenhanced
set label 'shuffled Wheeler DFA: stab-packed, 2 threads' at graph 0, first 1 right offset -1,0 noenhanced font ',9'
set label 'shuffled Wheeler DFA: stab-packed, refine, 2' . "\n" . 'threads' at graph 0, first 2 right offset -1,0.35 noenhanced font ',9'
set label 'pangenome: stab-packed, 2 threads' at graph 0, first 3 right offset -1,0 noenhanced
set label 'real C4.dot: stab-packed, 2 threads' at graph 0, first 4 right offset -1,0 noenhanced
set label 'real DRB1.dot: stab-packed, 2 threads' at graph 0, first 5 right offset -1,0 noenhanced font ',9'
unset ytics
set yrange [5.5:-0.5]
set lmargin at screen 0.442
set for [i=1:5] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.01 center bottom vertical maxrows 2 Left reverse noenhanced samplen 4 width 1
set bmargin 6.6
width = 720
height = 316
do for [format in 'svg png pdf'] {
    if (format eq 'svg') {
        set terminal svg size width, height font 'sans-serif,12' fontscale 1.15 background 'white'
        size = 0.8
    }
    if (format eq 'png') {
        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5 linewidth 2
        size = 2.2
    }
    if (format eq 'pdf') {
        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.375 linewidth 0.8
        size = 0.5
    }
    set output name . '.' . format
    plot data index 0 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#440154' title 'read', \
        data index 1 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#414487' title 'step 1', \
        data index 2 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#2A788E' title 'index', \
        data index 3 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#22A884' title 'step 2', \
        data index 4 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#7AD151' title 'step 3', \
        data index 5 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#FDE725' title 'write', \
        data index 6 using 2:1:3:4:($1-0.35):($1+0.35) with boxxyerror fillstyle solid 1 linecolor '#BBBBBB' title 'the rest', \
        NaN notitle
    unset output
}
