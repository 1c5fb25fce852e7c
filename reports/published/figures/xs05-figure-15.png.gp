# Writes the picture to standard output. The rest has the checksum 98eb2187aab3a520.
set encoding utf8
set terminal pngcairo size 980,1450 background 'white' font 'sans,10'
set multiplot layout 5,2

set title "t = 0.12, 200x100: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9937100000000001:1.00629]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.999703,0.00022713793103447925,1.00629
set table $contours
splot "./xs05-figure-15.png-1.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9995241795482842+$3*6.759301688289457e-06)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-1.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9995241795482842+$3*6.759301688289457e-06) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.12, 600x300: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9937100000000001:1.00629]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.999703,0.00022713793103447925,1.00629
set table $contours
splot "./xs05-figure-15.png-2.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.999463739820529+$3*7.021888507363227e-06)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-2.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.999463739820529+$3*7.021888507363227e-06) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.24, 200x100: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.98396:1.01604]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.994836,0.0007311724137931035,1.01604
set table $contours
splot "./xs05-figure-15.png-3.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9957088213475686+$3*1.6732344938438735e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-3.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9957088213475686+$3*1.6732344938438735e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.24, 600x300: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.98396:1.01604]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.994836,0.0007311724137931035,1.01604
set table $contours
splot "./xs05-figure-15.png-4.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9938216331847167+$3*2.273656939754175e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-4.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9938216331847167+$3*2.273656939754175e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.36, 200x100: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9883:1.0117]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.988582,0.0007971724137931063,1.0117
set table $contours
splot "./xs05-figure-15.png-5.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9908118597753199+$3*1.7944048299126983e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-5.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9908118597753199+$3*1.7944048299126983e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.36, 600x300: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9883:1.0117]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.988582,0.0007971724137931063,1.0117
set table $contours
splot "./xs05-figure-15.png-6.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9882272690923191+$3*2.3667467388891786e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-6.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9882272690923191+$3*2.3667467388891786e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.48, 200x100: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.990344:1.009656]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.990344,0.000504344827586204,1.00497
set table $contours
splot "./xs05-figure-15.png-7.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9905547476598544+$3*1.3890071007074314e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-7.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.9905547476598544+$3*1.3890071007074314e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.48, 600x300: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.990344:1.009656]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.990344,0.000504344827586204,1.00497
set table $contours
splot "./xs05-figure-15.png-8.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9903160873287403+$3*1.4818276246682045e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-8.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9903160873287403+$3*1.4818276246682045e-05) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.6, 200x100: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9944:1.0056]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.995065,0.000363275862068968,1.0056
set table $contours
splot "./xs05-figure-15.png-9.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.995885063276579+$3*7.93709064897755e-06)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-9.dat" matrix using (0.005+$1*0.009999999999999998):(0.005+$2*0.009999999999999998):(0.995885063276579+$3*7.93709064897755e-06) with image, $contours with lines lw 0.4 lc '#333333'

set title "t = 0.6, 600x300: surface h + b" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "y" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set ytics 0.2
set xrange [*:*]; set yrange [*:*]
unset key; unset grid; set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set cbrange [0.9944:1.0056]
set autoscale xfix
set autoscale yfix
set contour; unset surface; set cntrparam levels incremental 0.995065,0.000363275862068968,1.0056
set table $contours
splot "./xs05-figure-15.png-10.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9950997734180701+$3*1.1160508660187092e-05)
unset table; unset contour; set surface
set size ratio -1
plot "./xs05-figure-15.png-10.dat" matrix using (0.0016666666666666668+$1*0.006666666666666666):(0.0016666666666666668+$2*0.006666666666666666):(0.9950997734180701+$3*1.1160508660187092e-05) with image, $contours with lines lw 0.4 lc '#333333'
unset multiplot
