# time-by-n.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time-by-n'
data = './time-by-n.dat'
scale = 1
width = 720
height = 442
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set logscale y
set ytics ('' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1)
set yrange [2.51287909e-05:4.43095152]
edge = 4.43095152
set ylabel 'time of index and step 2 (s)' noenhanced offset 0,0
set logscale x
set xtics ('' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1)
set xrange [50.6770544:42030.5605]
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
    set label 999 'Time at σ = n' at screen 0.5, screen 0.9661 center noenhanced
    set arrow 1000 from first 89.8904523, graph 0 to first 89.8904523, graph 1 nohead back dashtype (4,4) linecolor '#555555'
    set label 1000 'beller and stab-blocked cross at 90' at first 89.8904523, graph 0.98 right rotate by 90 offset -1,0 noenhanced front font ',10'
    plot data index 0 using 1:2 with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' notitle, \
        data index 0 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#D55E00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 5 pointsize size*1 linecolor '#D55E00' title 'beller', \
        data index 1 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#E69F00' notitle, \
        data index 1 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#E69F00' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 11 pointsize size*1 linecolor '#E69F00' title 'stab-tree', \
        data index 2 using 1:2 with lines linewidth 1.6 dashtype solid linecolor '#009E73' notitle, \
        data index 2 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#009E73' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype solid pointtype 9 pointsize size*1 linecolor '#009E73' title 'stab-blocked', \
        data index 3 using 1:2 with lines linewidth 1.6 dashtype (12,7) linecolor '#0072B2' notitle, \
        data index 3 using 1:2:3:4 with yerrorbars pointtype -1 linecolor '#0072B2' notitle, \
        keyentry with linespoints linewidth 1.6 dashtype (12,7) pointtype 7 pointsize size*1 linecolor '#0072B2' title 'stab-packed', \
        data index 1 using 5:6 with points pointtype 11 pointsize size*1 linecolor '#E69F00' notitle, \
        data index 2 using 5:6 with points pointtype 9 pointsize size*1 linecolor '#009E73' notitle, \
        data index 3 using 5:6 with points pointtype 7 pointsize size*1 linecolor '#0072B2' notitle, \
        NaN notitle
    unset multiplot
    unset output
}
