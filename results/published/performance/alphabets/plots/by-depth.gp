# by-depth.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './by-depth'
data = './by-depth.dat'
scale = 1
width = 720
height = 396
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set xtics ('0' 0, '20' 20, '40' 40, '60' 60, '80' 80)
set xrange [0:95.5552965]
edge = 84.8579888
set xlabel 'index and step 2 (ns per node)' noenhanced offset 0,0.4
set label 'random DNA' at graph 0, first 0 right offset -1,0 noenhanced
set label 'pangenome' at graph 0, first 1 right offset -1,0 noenhanced
set label 'Fibonacci' at graph 0, first 2 right offset -1,0 noenhanced
set label 'unary' at graph 0, first 3 right offset -1,0 noenhanced
set label 'counterexample, fan = 120' at graph 0, first 4 right offset -1,0 noenhanced
set label 'counterexample, fan = n' at graph 0, first 5 right offset -1,0 noenhanced
unset ytics
set yrange [5.5:-0.5]
set for [i=1:5] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0152 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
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
    set lmargin at screen 0.3000; set rmargin at screen 0.9694
    set tmargin at screen 0.9116; set bmargin at screen 0.2449
    set label 999 'Time per node by alphabet and by depth' at screen 0.5, screen 0.9621 center noenhanced
    plot data index 0 using 2:1:(0):2:($1-0.171):($1+0.171) with boxxyerror fillstyle solid 1 linecolor '#0072B2' notitle, \
        data index 0 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 0 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.1197)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#0072B2' title '1 thread', \
        data index 1 using 2:1:(0):2:($1-0.171):($1+0.171) with boxxyerror fillstyle solid 1 linecolor '#D55E00' notitle, \
        data index 1 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 1 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.1197)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#D55E00' title '2 threads', \
        NaN notitle
    unset multiplot
    unset output
}
