# time-large.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-large'
data = './time-large.dat'
scale = 1
width = 720
height = 442
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1)
set yrange [0.00358546525:2.15857918]
edge = 2.15857918
set ylabel 'wall time (s)' noenhanced offset 0,0
set logscale x
set xtics ('2×10^{4}' 20000, '' 30000 1, '' 40000 1, '5×10^{4}' 50000, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '2×10^{5}' 200000, '' 300000 1, '' 400000 1, '5×10^{5}' 500000, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '2×10^{6}' 2e+06)
set xrange [16636.1401:2404525.31]
set xlabel 'nodes' noenhanced offset 0,0.4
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
    set label 999 'Stabbing at σ = n' at screen 0.5, screen 0.9661 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree', \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked', \
        data index 2 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title 'stab-packed', \
        NaN notitle
    unset multiplot
    unset output
}
