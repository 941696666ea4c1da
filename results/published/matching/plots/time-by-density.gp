# time-by-density.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-by-density'
data = './time-by-density.dat'
scale = 1
width = 720
height = 423
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('20' 20, '' 30 1, '' 40 1, '50' 50, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '200' 200, '' 300 1, '' 400 1, '500' 500, '' 600 1)
set yrange [16.5331773:684.972275]
edge = 684.972275
set ylabel 'time (ns per symbol)' noenhanced offset 0,0
set logscale x
set xtics ('' 0.003 1, '' 0.004 1, '0.005' 0.005, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '0.02' 0.02, '' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2, '' 0.3 1, '' 0.4 1)
set xrange [0.00205561822:0.405393046]
set xlabel 'variants per base' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0142 center bottom vertical maxrows 1 Left reverse noenhanced samplen 3 width 0.5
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
    set tmargin at screen 0.9622; set bmargin at screen 0.2293
    set label 999 '' at screen 0.5, screen 0.9645 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 7 pointsize size*1 linecolor '#0072B2' title 'crossings', \
        NaN notitle
    unset multiplot
    unset output
}
