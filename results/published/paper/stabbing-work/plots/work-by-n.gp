# work-by-n.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './work-by-n'
data = './work-by-n.dat'
scale = 1
width = 720
height = 480
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set ytics ('0' 0, '5' 5, '10' 10, '15' 15, '20' 20)
set yrange [0:23.9199936]
edge = 23.9199936
set ylabel 'tree nodes visited and pieces deleted per node' noenhanced offset 0,0
set logscale x
set xtics ('' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1)
set xrange [3100.24673:5534689.09]
set xlabel 'nodes' noenhanced offset 0,0.4
set grid xtics ytics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0125 center bottom vertical maxrows 3 Left reverse noenhanced samplen 3 width 0.5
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
    set tmargin at screen 0.9271; set bmargin at screen 0.2812
    set label 999 'Work at σ = 4' at screen 0.5, screen 0.9688 center noenhanced
    plot data index 0 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#E69F00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree, text by n', \
        data index 1 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#009E73' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked, text by n', \
        data index 2 using 1:2 with linespoints linewidth 1.6 dashtype (12,7) pointtype 13 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 13 pointsize size*1 linecolor '#E69F00' title 'stab-tree, forest by n', \
        data index 3 using 1:2 with lines linewidth 1.6 dashtype (12,7) linecolor '#009E73' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 11 pointsize size*1 linecolor '#009E73' title 'stab-blocked, forest by n', \
        data index 4 using 1:2 with lines linewidth 1.6 dashtype (4,4) linecolor '#E69F00' notitle, \
        data index 4 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (4,4) pointtype 15 pointsize size*1 linecolor '#E69F00' title 'stab-tree, long bridges by n', \
        data index 5 using 1:2 with lines linewidth 1.6 dashtype (4,4) linecolor '#009E73' notitle, \
        data index 5 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (4,4) pointtype 13 pointsize size*1 linecolor '#009E73' title 'stab-blocked, long bridges by n', \
        data index 0 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 1 using 5:6 with points pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 3 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#009E73' notitle, \
        data index 4 using 5:6 with points pointtype 15 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 5 using 5:6 with points pointtype 13 pointsize size*1 linecolor '#009E73' notitle, \
        NaN notitle
    unset multiplot
    unset output
}
