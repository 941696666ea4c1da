# speed-up.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './speed-up'
data = './speed-up.dat'
set title 'step2' noenhanced
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set rmargin 4
set format x '%h'
set xrange [0:67.9306551]
set xlabel 'times faster than the authors'' best algorithm' noenhanced
set label 'E. coli' at graph 0, first 0 right offset -1,0 noenhanced
set label 'five S. aureus' at graph 0, first 1 right offset -1,0 noenhanced
set label 'V. cholerae with Ns' at graph 0, first 2 right offset -1,0 noenhanced
set label 'de Bruijn' at graph 0, first 3 right offset -1,0 noenhanced
set label 'pangenome GFA' at graph 0, first 4 right offset -1,0 noenhanced
set label 'pangenome' at graph 0, first 5 right offset -1,0 noenhanced
set label 'Wheeler DFA' at graph 0, first 6 right offset -1,0 noenhanced
set label 'C headers' at graph 0, first 7 right offset -1,0 noenhanced
set label 'dictionary trie' at graph 0, first 8 right offset -1,0 noenhanced
set label 'counterexample' at graph 0, first 9 right offset -1,0 noenhanced
unset ytics
set yrange [9.5:-0.5]
set lmargin at screen 0.253
set for [i=1:9] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set arrow from first 1, graph 0 to first 1, graph 1 nohead back linecolor '#555555'
set key at screen 0.5, screen 0.01 center bottom vertical maxrows 1 Left reverse noenhanced samplen 4 width 1
set bmargin 5.5
width = 720
height = 569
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
    plot data index 0 using 2:1:(0):2:($1-0.171):($1+0.171) with boxxyerror fillstyle solid 1 linecolor '#0072B2' title 'stab-packed, 1 thread', \
        data index 0 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 0 using 4:1:(sprintf($2 < 100 || $2 >= 1e6 ? '%.3g' : '%.0f', $2)) with labels left offset 1,0 font ',9' notitle, \
        data index 1 using 2:1:(0):2:($1-0.171):($1+0.171) with boxxyerror fillstyle solid 0.5 linecolor '#0072B2' title 'stab-packed, 2 threads', \
        data index 1 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 1 using 4:1:(sprintf($2 < 100 || $2 >= 1e6 ? '%.3g' : '%.0f', $2)) with labels left offset 1,0 font ',9' notitle, \
        NaN notitle
    unset output
}
