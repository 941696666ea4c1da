# steps-by-sigma.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './steps-by-sigma'
data = './steps-by-sigma.dat'
scale = 1
width = 720
height = 461
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1)
set yrange [11746.0724:93629600.2]
edge = 93629600.2
set ylabel 'forward steps' noenhanced offset 0,0
set logscale x
set xtics ('' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1)
set xrange [2.24751825:5470.03345]
set xlabel 'alphabet size (labels)' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0130 center bottom vertical maxrows 2 Left reverse noenhanced samplen 3 width 0.5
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
    set tmargin at screen 0.9241; set bmargin at screen 0.2516
    set label 999 'Forward steps at fixed n' at screen 0.5, screen 0.9675 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'beller (slope 1.01 from 18 to 4098)', \
        data index 1 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#E69F00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree (slope 0.00)', \
        data index 2 using 1:2 with lines linewidth 1.6 dashtype (12,7) linecolor '#009E73' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked (slope 0.00)', \
        data index 3 using 1:2 with lines linewidth 1.6 dashtype (4,4) linecolor '#0072B2' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (4,4) pointtype 7 pointsize size*1 linecolor '#0072B2' title 'stab-packed (slope 0.00)', \
        data index 1 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 2 using 5:6 with points pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 3 using 5:6 with points pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        NaN notitle
    unset multiplot
    unset output
}
