# steps-by-n.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './steps-by-n'
data = './steps-by-n.dat'
scale = 1
width = 720
height = 499
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1)
set yrange [16.3629064:508620827]
edge = 508620827
set ylabel 'forward steps' noenhanced offset 0,0
set logscale x
set xtics ('' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1)
set xrange [50.6770544:42030.5605]
set xlabel 'nodes' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0120 center bottom vertical maxrows 4 Left reverse noenhanced samplen 3 width 0.5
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
    set tmargin at screen 0.9299; set bmargin at screen 0.3086
    set label 999 'Forward steps at σ = n' at screen 0.5, screen 0.9699 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'beller (slope 2.00)', \
        data index 1 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#E69F00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree (slope 1.01)', \
        data index 2 using 1:2 with lines linewidth 1.6 dashtype (12,7) linecolor '#009E73' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked (slope 1.01)', \
        data index 3 using 1:2 with lines linewidth 1.6 dashtype (4,4) linecolor '#0072B2' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (4,4) pointtype 7 pointsize size*1 linecolor '#0072B2' title 'stab-packed (slope 1.00 from 513 to 32,769)', \
        data index 1 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 2 using 5:6 with points pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 3 using 5:6 with points pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        NaN notitle
    unset multiplot
    unset output
}
