# time-by-sigma.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-by-sigma'
data = './time-by-sigma.dat'
scale = 1
width = 720
height = 461
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set ytics ('0' 0, '200' 200, '400' 400, '600' 600, '800' 800, '1000' 1000, '1200' 1200, '1400' 1400, '1600' 1600)
set yrange [0:1756.88637]
edge = 1756.88637
set ylabel 'index and step 2 (ns per node)' noenhanced offset 0,0
set logscale x
set xtics ('' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1)
set xrange [1.35660433:48308.8537]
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
    set label 999 'Time at fixed n' at screen 0.5, screen 0.9675 center noenhanced
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree, text by sigma', \
        data index 1 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#009E73' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked, text by sigma', \
        data index 2 using 1:2 with lines linewidth 1.6 dashtype (12,7) linecolor '#E69F00' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 13 pointsize size*1 linecolor '#E69F00' title 'stab-tree, long bridges by sigma', \
        data index 3 using 1:2 with lines linewidth 1.6 dashtype (4,4) linecolor '#009E73' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (4,4) pointtype 11 pointsize size*1 linecolor '#009E73' title 'stab-blocked, long bridges by sigma', \
        data index 1 using 5:6 with points pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 2 using 5:6 with points pointtype 13 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 3 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#009E73' notitle, \
        NaN notitle
    unset multiplot
    unset output
}
