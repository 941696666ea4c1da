# by-sigma.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './by-sigma'
data = './by-sigma.dat'
scale = 1
width = 720
height = 442
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set ytics ('0' 0, '10' 10, '20' 20, '30' 30, '40' 40, '50' 50)
set yrange [0:56.5300209]
edge = 56.5300209
set ylabel 'index and step 2 (ns per node)' noenhanced offset 0,0
set logscale x
set xtics ('' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06)
set xrange [1.18099266:1775753.63]
set xlabel 'alphabet size (labels)' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0136 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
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
    set lmargin at screen 0.1222; set rmargin at screen 0.9694
    set tmargin at screen 0.9208; set bmargin at screen 0.2195
    set label 999 'Time per node by alphabet and by depth' at screen 0.5, screen 0.9661 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title '1 thread', \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title '2 threads', \
        NaN notitle
    unset multiplot
    unset output
}
