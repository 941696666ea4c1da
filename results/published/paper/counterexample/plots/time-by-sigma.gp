# time-by-sigma.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-by-sigma'
data = './time-by-sigma.dat'
set title 'counterexample' noenhanced
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set rmargin 4
set logscale y
set ytics ('' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1)
set yrange [0.000188376195:1.1313679]
set ylabel 'time of step 2 (s)' noenhanced
set logscale x
set xtics ('' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1)
set xrange [2.24751825:5470.03345]
set xlabel 'alphabet size (labels)' noenhanced
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set arrow from first 17.1883478, graph 0 to first 17.1883478, graph 1 nohead back dashtype (4,4) linecolor '#555555'
set label 'crossing at alphabet ≈ 17' at first 17.1883478, graph 0.98 right rotate by 90 offset -1,0 noenhanced front font ',10'
set key at screen 0.5, screen 0.01 center bottom vertical maxrows 2 Left reverse noenhanced samplen 4 width 1
set bmargin 6.6
width = 720
height = 458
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
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size linecolor '#D55E00' title 'beller', \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        data index 1 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size linecolor '#E69F00' title 'stab-tree', \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        data index 2 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size linecolor '#009E73' title 'stab-blocked', \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        data index 3 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size linecolor '#0072B2' title 'stab-packed', \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        NaN notitle
    unset output
}
